definition:
  name: قائمة مهام
  description: مهام تُنجز وتُؤشَّر، معًا أو لكل شخص وحده.
  options:
    list:
      label: لمن القائمة
      description: يغيّر الأعضاء القائمة المشتركة معًا. وفي ملف شخص لا يغيّرها سواه.
      choices: { shared: قائمة واحدة للجميع, personal: لكل شخص قائمته }
progress: "أُنجز {done, number} من {total, number}"
all_done: أُنجز كل شيء
only_you: أنت فقط
show_all: "عرض الكل ({count, number})"
show_fewer: عرض أقل
new_item: مهمة جديدة
add_item: أضف مهمة…
add: إضافة
edit: تعديل أو نقل
edit_item: "تعديل «{text}» أو نقلها"
drag: اسحب داخل هذه القائمة أو إلى أخرى
text: النص
save: حفظ
up: نقل لأعلى
down: نقل لأسفل
other_list: نقل إلى قائمة أخرى
move: نقل
delete: حذف
close: إغلاق
clear: حذف المهام المنجزة
sign_in: تسجيل الدخول
moved: "نُقلت إلى «{title}»."
gone: لم تعد هذه المهمة في القائمة.
no_list: تلك القائمة ليست في هذه الصفحة.
full: "الحد الأقصى لعدد المهام في القائمة {limit, number}. احذف بعضها أولًا."
empty:
  shared: لا مهام بعد. أضف المهمة الأولى أدناه.
  personal: لا مهام بعد. لا يرى ما تضيفه سواك.
  reader: لا شيء في هذه القائمة بعد.
  visitor: سجّل الدخول لتكون لك قائمتك هنا.
confirm:
  warning: لا يمكن استعادة المهام المنجزة بعد حذفها.
  keep: الإبقاء عليها
  delete: حذف نهائي

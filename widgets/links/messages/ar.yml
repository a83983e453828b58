definition:
  name: روابط
  description: روابط في مجموعات، تُعدَّل في مكانها أو تُستورد من إشارات المتصفح المرجعية.
  options:
    new_tab: { label: الفتح في تبويب جديد, description: روابط المواقع الأخرى تُبقي هذه الصفحة مفتوحة. }
empty: لا توجد روابط هنا بعد.
add: إضافة رابط
edit: تعديل
edit_link: "تعديل «{title}»"
edit_group: "تعديل المجموعة «{name}»"
save: حفظ
close: إغلاق
up: نقل لأعلى
down: نقل لأسفل
delete: حذف
delete_group: "حذف {count, plural, zero {روابطها} one {رابطها} two {رابطيها} few {# روابط} many {# رابطًا} other {# رابط}}"
show_all: "عرض الكل ({count, number})"
show_fewer: عرض أقل
fields: { url: عنوان الويب, title: الاسم, group: المجموعة, note: ملاحظة }
added: "أُضيف «{title}»."
gone: لم يعد هذا الرابط موجودًا.
bad_url: هذا ليس عنوان ويب.
full: "الحد الأقصى لعدد الروابط في هذه الأداة {limit, number}. احذف بعضها أولًا."
import:
  open: استيراد الإشارات المرجعية
  submit: استيراد
  file: ملف الإشارات المرجعية
  hint: في مدير الإشارات المرجعية بمتصفحك، اختر التصدير بصيغة HTML. تصبح المجلدات مجموعات.
  replace: حذف الروابط الموجودة الآن
  no_file: اختر ملفًا لاستيراده.
  no_bookmarks: لا يحتوي هذا الملف على إشارات مرجعية. صدّرها من متصفحك بصيغة HTML ثم اختر ذلك الملف.
  zip: هذا أرشيف ZIP. فكّ ضغطه واختر ملف HTML للإشارات المرجعية بداخله.
  too_many: "يزيد عدد الإشارات المرجعية في هذا الملف على {limit, number}. صدّر جزءًا منها."
  done: "{count, plural, zero {لم يُستورد أي رابط.} one {استُورد رابط واحد.} two {استُورد رابطان.} few {استُوردت # روابط.} many {استُورد # رابطًا.} other {استُورد # رابط.}}"
  name: "«{name}»"
  others: "{count, number} غيرها"
  not_web: "تم تخطي {count, number} لعدم وجود عنوان ويب: {names}."
  too_long: "تم تخطي {count, number} لطول العنوان: {names}."
  already_here: "تم تخطي {count, number} مما هو موجود أصلًا: {names}."
  no_room: "تم تخطي {count, number} لامتلاء هذه الأداة: {names}."
  secret: "الروابط المعلَّمة كخاصة ({count, number}) تظهر لكل من يرى هذه الأداة."
  doubtful: ترميز الملف غير واضح. إن بدت بعض الأسماء خاطئة فاحفظه بترميز UTF-8 واستورده بدل هذه الروابط.
confirm:
  warning: لا يمكن استعادة روابط هذه المجموعة بعد حذفها.
  keep: الإبقاء عليها
  delete: حذف نهائي

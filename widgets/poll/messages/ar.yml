definition:
  name: استطلاع
  description: سؤال واحد، وصوت لكل شخص، والنتائج أشرطة.
  options:
    question: { label: السؤال, description: ما يُسأل عنه الناس. }
    answers:
      label: الإجابات
      description: إجابتان أو أكثر. ترتبط الأصوات بنص الإجابة، فتبقى عند تغيير الترتيب لا عند تغيير الصياغة.
    closes:
      label: آخر يوم للتصويت
      description: يُغلق بانتهاء ذلك اليوم بتوقيت الموقع. اتركه فارغًا لتغلقه بنفسك.
    voters:
      label: من يحق له التصويت
      description: في صفحات الموقع نفسه، كل من سجّل الدخول عضو.
      choices: { members: الأعضاء, signed_in: كل من سجّل الدخول }
    results:
      label: عرض النتائج
      description: يراها المشرفون دائمًا. ولا يرى أحد من صوّت لماذا.
      choices: { always: دائمًا, voted: بعد التصويت, closed: بعد الإغلاق }
empty: لا يوجد سؤال هنا بعد.
empty_admin: ضع لهذا الاستطلاع سؤالًا وإجابتين على الأقل.
set_up: إعداد الاستطلاع
votes: "{count, plural, zero {لا أصوات} one {صوت واحد} two {صوتان} few {# أصوات} many {# صوتًا} other {# صوت}}"
until: "مفتوح حتى {date}"
closed: مغلق
concealed:
  voted: النتائج بعد التصويت
  closed: النتائج بعد الإغلاق
members_only: التصويت للأعضاء فقط
sign_in: سجّل الدخول للتصويت
withdraw: سحب الصوت
manage: إدارة
cancel: إلغاء
close: إغلاق الاستطلاع
reopen: إعادة فتحه
lapsed: لإعادة فتحه، غيّر آخر يوم له في إعداداته.
reset: حذف كل الأصوات
no_answer: هذه ليست إحدى الإجابات. ربما تغيّرت للتو.
too_late: أُغلق هذا الاستطلاع.
confirm:
  warning: لا يمكن استعادة الأصوات بعد حذفها.
  keep: الإبقاء عليها
  delete: حذف نهائي

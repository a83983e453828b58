definition:
  name: الأعضاء
  description: أحدث أعضاء المجموعة أو الموقع.
  options:
    limit: { label: العدد, description: تعرض الخانة الصغيرة حتى 7، والعريضة حتى 10. }
unit: "{count, plural, zero {عضو} one {عضو} two {عضوان} few {أعضاء} many {عضوًا} other {عضو}}"
all: "كل الأعضاء ({count})"
joined: "عضو منذ {date}"
admin: مشرف
empty: لم ينضم أحد بعد.
private: الأعضاء هنا لا يعرضون ملفاتهم للجميع.
sign_in: تسجيل الدخول
open: فتح القائمة

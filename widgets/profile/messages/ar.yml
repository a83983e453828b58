definition:
  name: نبذة
  description: صورة المجموعة أو الشخص، والنبذة والمكان والموقع الإلكتروني.
  options:
    who: { label: إظهار الصورة والاسم, description: يظهران أيضًا في رأس الملف. }
empty: لا توجد نبذة بعد.
write: اكتب نبذة
edit: تعديل الملف
since:
  user: "عضو منذ {date}"
  group: "أُنشئت في {date}"
audience:
  public: مرئي للجميع
  signed_in: مرئي بعد تسجيل الدخول
  members: مرئي للأعضاء فقط

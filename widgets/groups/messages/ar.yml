definition:
  name: المجموعات
  description: مجموعاتك، أو مجموعات الموقع مع زر للانضمام إلى كل منها.
  options:
    show:
      label: أي المجموعات
      description: تظهر مجموعات الشخص في ملفه. وفي غيره يعرض هذا الخيار مجموعات الموقع.
      choices: { all: مجموعات الموقع, mine: مجموعاتي, owner: مجموعات هذا الشخص }
    limit: { label: العدد, description: تعرض الخانة الصغيرة حتى 3، والعريضة حتى 4. }
members: "{count, plural, zero {لا أعضاء} one {عضو واحد} two {عضوان} few {# أعضاء} many {# عضوًا} other {# عضو}}"
many_members: "أكثر من {count, number} عضو"
all: كل المجموعات
find: ابحث عن مجموعة
start: أنشئ مجموعة
join: { label: انضمام, description: "انضمام إلى {title}" }
ask: { label: طلب انضمام, description: "طلب انضمام إلى {title}" }
accept: { label: قبول, description: "قبول الدعوة إلى {title}" }
status: { admin: مشرف, member: عضو, requested: تم الطلب }
empty:
  all: لا توجد مجموعات بعد.
  mine: لم تنضم إلى أي مجموعة بعد.
  owner: لا توجد مجموعات لعرضها هنا.
  visitor: سجّل الدخول لترى مجموعاتك.

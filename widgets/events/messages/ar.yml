definition:
  name: الفعاليات القادمة
  description: ما هو قادم، بالمنطقة الزمنية لكل شخص.
  options:
    limit: { label: العدد, description: تعرض الخانة الصغيرة حتى 3، والعريضة حتى 4. }
    starred_only: { label: المميّزة بنجمة فقط, description: استبعاد الفعاليات التي بلا نجمة. }
    everywhere:
      label: تضمين الموقع ومجموعاتي
      description: يرى كل شخص أيضًا فعاليات الموقع وجميع مجموعاته.
empty: لا توجد فعاليات قادمة.
empty_starred: لا توجد فعاليات قادمة مميّزة بنجمة.
all: كل الفعاليات
add: إضافة فعالية
starred: مميّزة بنجمة
ongoing: الآن

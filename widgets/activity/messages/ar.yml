definition:
  name: آخر النشاطات
  description: من أضاف أو غيّر أو أزال ماذا.
  options:
    limit: { label: العدد, description: تعرض الخانة الصغيرة حتى 3، والعريضة حتى 4. }
    everywhere:
      label: تضمين الموقع ومجموعاتي
      description: يرى كل شخص أيضًا ما حدث في الموقع وفي جميع مجموعاته.
empty: لم يحدث شيء بعد. ستظهر هنا الفعاليات والصفحات والأدوات الجديدة والأعضاء الجدد.
someone: شخص ما
widget:
  added: "أضاف {actor} الأداة {title}"
  changed: "غيّر {actor} الأداة {title}"
  removed: "أزال {actor} الأداة {title}"
event:
  added: "أضاف {actor} الفعالية {title}"
  changed: "غيّر {actor} الفعالية {title}"
  removed: "أزال {actor} الفعالية {title}"
page:
  added: "نشر {actor} الصفحة {title}"
  changed: "عدّل {actor} الصفحة {title}"
  removed: "أزال {actor} الصفحة {title}"
member:
  added: "أضاف {actor} العضو {title}"
  changed: "غيّر {actor} دور {title}"
  removed: "أزال {actor} العضو {title}"
self:
  added: "انضم {title}"
  changed: "تغيّر دور {title}"
  removed: "غادر {title}"

unset: ستظهر هنا فعاليات من تقويم آخر.
add: إضافة تقويم
empty: لا توجد فعاليات قادمة.
untitled: فعالية بلا عنوان
all_day: طوال اليوم
today: اليوم
tomorrow: غدًا
earlier: السابق
later: التالي
agenda: جدول
month: شهر
more: "+{count, number} أخرى"
day_events: "{day}: {count, plural, zero {لا فعاليات} one {فعالية واحدة} two {فعاليتان} few {# فعاليات} many {# فعالية} other {# فعالية}}"
cut_off: "{host}: تتكرر إحدى الفعاليات كثيرًا، لذا اختُصرت القائمة."
too_many: "تُعرض أول {count, number} فعالية فقط."
unknown_zones: "{host}: تُعرض الأوقات في منطقة زمنية غير معروفة ({zones}) كما كُتبت."
unreadable: "{host}: تتعذر قراءة تاريخ أو تكرار {count, plural, zero {# فعالية} one {فعالية واحدة} two {فعاليتين} few {# فعاليات} many {# فعالية} other {# فعالية}}."
bad_range: "يجب أن يكون «from» و«to» يومين مثل 2030-01-31، والأسبق أولًا."
definition:
  name: تقويم
  description: فعاليات من تقاويم أخرى، في جدول أو شهر.
  options:
    urls: { label: العناوين, description: عنوان ملف iCalendar (ics أو webcal). يمكن لكل من يرى الأداة قراءة العنوان. }
    view:
      label: طريقة العرض
      description: تعرض الخانة الصغيرة أو العريضة الشهر أسبوعًا بعد أسبوع.
      choices: { agenda: جدول, month: شهر }
    limit: { label: عدد الفعاليات في المرة, description: في الجدول. تعرض الخانة الصغيرة حتى 3، والعريضة حتى 4. }
    week_start:
      label: بداية الأسبوع
      description: الخيار التلقائي يتبع لغة كل زائر.
      choices: { automatic: تلقائي, monday: الاثنين, sunday: الأحد, saturday: السبت }

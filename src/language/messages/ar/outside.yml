failed: "{host}: {reason}"
stale: "{host}: {reason} آخر تحديث {age}."
mend: التحقق من العنوان
reason:
  no_room: لم تبقَ في هذا الموقع مساحة لحفظ نسخة.
  address: هذا ليس عنوان ويب.
  scheme: لا يمكن قراءة إلا عناوين http وhttps.
  header: في الترويسة اسم أو حرف لا يمكن إرساله.
  private: هذا العنوان في شبكة خاصة. يمكن لمشغّل الموقع السماح به عبر MULLION_FETCH_ALLOW.
  no_host: لم يُعثر على خادم بهذا الاسم.
  unreachable: تعذّر الوصول إلى الخادم.
  certificate: شهادة الخادم غير صالحة.
  timeout: تأخر الخادم كثيرًا في الرد.
  redirects: يعيد العنوان التوجيه مرات كثيرة.
  denied: رفض الخادم الوصول ({status}).
  missing: لا يوجد شيء في هذا العنوان ({status}).
  busy: طلب الخادم تقليل الطلبات ({status}).
  status: أجاب الخادم بخطأ ({status}).
  too_large: حجم الإجابة أكبر من {megabytes} ميغابايت.
  too_complex: الإجابة أعقد من أن تُقرأ.
  damaged: الإجابة تالفة أو ناقصة.
  html: أجاب الخادم بصفحة ويب بدل البيانات.
  no_feed: لا توفّر هذه الصفحة أي خلاصة.
  not_feed: الإجابة ليست خلاصة RSS أو Atom أو JSON.
  not_calendar: الإجابة ليست ملف iCalendar.
  not_json: الإجابة ليست بصيغة JSON.

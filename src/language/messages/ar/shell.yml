skip: انتقل إلى المحتوى
navigation: الموقع
account: حسابك
my_profile: ملفي الشخصي
settings: الإعدادات
sign_in: تسجيل الدخول
sign_up: إنشاء حساب
sign_out: تسجيل الخروج
made_with: يعمل بواسطة Mullion
api: API
sample: هذه بيانات تجريبية. الأشخاص والمجموعات والفعاليات من نسج الخيال.
sample_sign_in: تجوّل بحساب أحدهم
offline: تعذر الوصول إلى الخادم. لم يُحفظ شيء، وما كتبته ما زال هنا.
invited: لديك دعوة
invitations: "{count, plural, zero {لا دعوات} one {دعوة واحدة} two {دعوتان} few {# دعوات} many {# دعوة} other {# دعوة}}"
requests: "{count, plural, zero {لا طلبات} one {طلب واحد} two {طلبان} few {# طلبات} many {# طلبًا} other {# طلب}}"
section: { home: الرئيسية, dashboard: لوحتي, pages: الصفحات, events: الفعاليات, groups: المجموعات, people: الأشخاص }
tab: { profile: الملف, events: الفعاليات, pages: الصفحات, members: الأعضاء, settings: الإعدادات }
admin: { title: الإدارة, site: الموقع, users: المستخدمون, defaults: الافتراضيات }
role: { admin: أنت مشرف, member: أنت عضو }
group: { public: مجموعة عامة, signed_in: مجموعة للمسجّلين, members: مجموعة خاصة }
edit:
  button: تحرير
  members: { label: للوحات الأعضاء, hint: أضف أدوات تصل إلى كل عضو. }
  home:
    site: { label: للجميع, hint: يحتفظ كل شخص بتغييراته. }
    user: { label: لك وحدك, hint: لا يراه أحد غيرك. }
  dashboard:
    site: { label: للجميع, hint: الترتيب الافتراضي لكل اللوحات. }
    group: { label: "لأعضاء {title}", hint: أضف أدوات إلى لوحاتهم. }
    user: { label: لك وحدك, hint: لا يراه أحد غيرك. }
  group:
    site: { label: لكل المجموعات, hint: الترتيب الافتراضي لملف كل مجموعة. }
    group: { label: لهذه المجموعة, hint: يراه كل من يزورها. }
    user: { label: لك وحدك, hint: لا يراه أحد غيرك. }
  user:
    site: { label: لكل الأشخاص, hint: الترتيب الافتراضي لكل ملف شخصي. }
    user: { label: ملفك الشخصي, hint: يراه كل من يزوره. }
error:
  unauthenticated: لم تسجّل الدخول
  forbidden: هذا غير مسموح
  not_found: غير موجود
  locked: هذا مقفل
  conflict: لا يمكن ذلك في الوضع الحالي
  too_large: الحجم كبير جدًا
  invalid: لم ينجح ذلك
  rate_limited: محاولات كثيرة جدًا
  fault: حدث خطأ ما
  widget_failed: تعطلت إحدى الأدوات
  unavailable: غير متاح الآن
  posted: ارجع في المتصفح لتجد ما كتبته.
  reference: "لمشرف الموقع:"
  home: إلى الصفحة الرئيسية
leave:
  place: لن يعيدك إلى هذه المجموعة إلا أحد مشرفيها.
  role: لن يعيدك مشرفًا إلا مشرف آخر.
  stay: البقاء
  anyway: مغادرة المجموعة

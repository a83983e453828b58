field:
  username: اسم المستخدم
  username_hint: حروف لاتينية وأرقام ونقاط وشرطات. وهو جزء من عنوان ملفك الشخصي.
  display_name: الاسم الظاهر
  display_name_hint: الاسم الذي يراه الآخرون.
  password: كلمة المرور
  new_password: كلمة المرور الجديدة
  current_password: كلمة المرور الحالية
  password_hint: 8 أحرف على الأقل. بضع كلمات لا صلة بينها خيار جيد.
  language: اللغة
  time_zone: المنطقة الزمنية
  theme: المظهر
sign_in:
  title: تسجيل الدخول
  provider: الدخول عبر {label}
  provider_plain: الدخول عبر مؤسستك
  or: أو
  forgot: نسيت كلمة المرور؟ اطلب من مشرف رابطًا لإعادة تعيينها.
  new_here: أول مرة هنا؟
  signed_out: تم تسجيل خروجك.
demo:
  intro: هذا مجتمع تجريبي. تجوّل فيه بصفة أحد أفراده.
  amara: مشرفة الموقع
  jonas: مشرف مجموعة
  mei: عضو
sign_up:
  title: إنشاء حساب
  invited: تمت دعوتك إلى {site}.
  have_account: لديك حساب بالفعل؟
  done: أهلًا بك! حسابك جاهز.
set_up:
  title: إعداد موقعك
  intro: أنشئ حساب المشرف الأول. يعمل هذا الرابط مرة واحدة.
  submit: إنشاء حساب المشرف
  done: موقعك جاهز. اضغط «تحرير» لترتيب الرئيسية.
reset:
  title: اختر كلمة مرور جديدة
  intro: هذا لحساب {name}. ستنتهي كل جلساته ورموز API الخاصة به.
  submit: تعيين كلمة المرور
settings:
  title: الإعدادات
  general: عام
  profile: الملف الشخصي
  security: الأمان
  tokens: رموز API
  browser_language: مثل متصفحي
  browser_time_zone: مثل متصفحي
theme:
  system: مثل جهازي
  light: فاتح
  dark: داكن
security:
  change: تغيير كلمة المرور
  change_hint: سيتم تسجيل خروجك من متصفحاتك الأخرى.
  changed: تم تغيير كلمة المرور.
  no_password: أنت تسجّل الدخول عبر مؤسستك، لذا ليست لديك كلمة مرور هنا.
  browsers: أماكن تسجيل دخولك
  unknown_browser: متصفح غير معروف
  current: هذا المتصفح
  since: منذ {date}
  end: تسجيل الخروج
  end_others: الخروج من كل الأماكن الأخرى
  ended: تم تسجيل الخروج هناك.
tokens:
  intro: يتيح الرمز لبرنامج أن يستخدم API باسمك. ويبقى صالحًا حتى تلغيه.
  label: ما الغرض منه؟
  make: إنشاء رمز
  made: رمزك الجديد
  yours: رموزك
  none: ليست لديك رموز.
  unnamed: رمز بلا اسم
  revoke: إلغاء
  revoked: تم إلغاء الرمز.
secret:
  once: انسخه الآن، فلن يُعرض مرة أخرى.
  copy: نسخ
  copied: تم النسخ
save: حفظ
saved: تم الحفظ.
cancel: إلغاء
problem:
  wrong_password: اسم المستخدم أو كلمة المرور غير صحيحة.
  wrong_current_password: هذه ليست كلمة مرورك الحالية.
  suspended: هذا الحساب موقوف.
  throttled: محاولات كثيرة جدًا. حاول مجددًا بعد {minutes, plural, zero {# دقيقة} one {دقيقة واحدة} two {دقيقتين} few {# دقائق} many {# دقيقة} other {# دقيقة}}.
  bad_name: استخدم الحروف من a إلى z والأرقام، وبينها نقاط أو شرطات أو شرطات سفلية.
  name_taken: الاسم «{name}» مستخدم.
  no_such_user: لا يوجد مستخدم باسم «{name}».
  bad_website: أدخل عنوان ويب، مثل example.org.
  bad_time_zone: اختر منطقة زمنية، مثل Africa/Cairo.
  too_many_tokens: بلغت رموزك الحد الأقصى وهو {limit, number}. ألغِ بعضها من إعداداتك.
  sign_up_off: هذا الموقع لا يقبل حسابات جديدة.
  sign_up_by_invitation: تحتاج إلى دعوة لإنشاء حساب. اطلب رابطًا من مشرف.
  provider_down: تعذّر الوصول إلى خدمة الدخول في مؤسستك. حاول مجددًا بعد قليل.
  provider_refused: أُلغي تسجيل الدخول أو رُفض.
  provider_failed: تعذّر التحقق من رد خدمة الدخول في مؤسستك. حاول مجددًا أو أبلغ مشرفًا.
  provider_expired: استغرق تسجيل الدخول وقتًا طويلًا، أو بدأ في متصفح آخر. حاول مجددًا.
  dead_link:
    setup: انتهت صلاحية رابط الإعداد هذا، أو أن للموقع مشرفًا بالفعل.
    invitation: استُخدمت هذه الدعوة أو انتهت صلاحيتها. اطلب دعوة جديدة من مشرف.
    password_reset: استُخدم هذا الرابط أو انتهت صلاحيته. اطلب رابطًا جديدًا من مشرف.

title: الإدارة
site:
  title: إعدادات الموقع
  look: الاسم والمظهر
  who: الوصول
  region: اللغة والوقت
  embedding: التضمين
  name: اسم الموقع
  logo: الشعار
  remove_logo: إزالة الشعار
  standard_accent: العودة إلى اللون الافتراضي
  accent: لون التمييز
  accent_hint: يُفتَّح أو يُغمَّق حيث تصعب قراءة النص.
  access: من يمكنه رؤية الموقع
  sign_up: من يمكنه إنشاء حساب
  language: اللغة الافتراضية
  language_hint: لمن لا يطلب متصفحهم أيًا من لغات الموقع.
  time_zone: المنطقة الزمنية الافتراضية
  date_format: تنسيق التاريخ
  embed_hosts: المضيفات المسموح بتضمينها
  embed_hosts_hint: واحد في كل سطر، مثل www.openstreetmap.org. لا تضمّن الأدوات صفحات إلا من هذه المضيفات.
access:
  public: الجميع
  signed_in: من سجّلوا الدخول فقط
sign_up:
  open: أي شخص
  invitation: من لديهم دعوة
  "off": لا أحد
users:
  title: المستخدمون
  filter: عرض
  all: الجميع
  admins: المشرفون
  suspended: الموقوفون
  admin_tag: مشرف الموقع
  suspended_tag: موقوف
  joined: انضم في {date}
  make_admin: تعيين مشرفًا للموقع
  revoke_admin: سحب صلاحيات الإشراف
  suspend: إيقاف
  restore: إنهاء الإيقاف
  reset: إنشاء رابط لإعادة تعيين كلمة المرور
  reset_link: رابط إعادة تعيين كلمة مرور {name}
  delete: حذف
  delete_title: حذف {name}؟
  delete_warning: سيُحذف حسابه وملفه الشخصي ولوحة معلوماته وصفحاته وفعالياته وصوره نهائيًا. للاحتفاظ بكل ذلك أوقف الحساب بدلًا من حذفه.
  delete_groups: هو المشرف الوحيد على {groups}. ستحل أنت محله.
  deleted: تم حذف المستخدم.
invitations:
  title: دعوة شخص
  intro: الدعوة رابط يتيح لشخص واحد إنشاء حساب. ترسله إليه بنفسك.
  note: لمن هذه الدعوة؟
  make: إنشاء رابط
  link: رابط الدعوة
  unnamed: دعوة
  until: صالحة حتى {date}
  revoked: تم إلغاء الدعوة.
link_once: انسخه الآن، فلن يُعرض مرة أخرى. يعمل مرة واحدة، حتى {date}.
problem:
  last_admin: لا بد للموقع من مشرف. عيّن شخصًا آخر مشرفًا للموقع أولًا.
  sign_up_off: إنشاء الحسابات متوقف. اسمح بالدعوات في إعدادات الموقع أولًا.
  too_many_invitations: بلغت الدعوات المفتوحة الحد الأقصى وهو {limit, number}.
  bad_colour: "أدخل لونًا مثل ‎#2f6f5e."
  bad_host: «{host}» ليس اسم مضيف مثل www.example.org.

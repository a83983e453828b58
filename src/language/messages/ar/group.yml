title: المجموعات
all: كل المجموعات
mine: مجموعاتي
none: لا توجد مجموعات لعرضها بعد.
member_count: "{count, plural, zero {لا أعضاء} one {عضو واحد} two {عضوان} few {# أعضاء} many {# عضوًا} other {# عضو}}"
new:
  title: مجموعة جديدة
  intro: ستكون أول مشرف عليها.
  submit: إنشاء المجموعة
  done: مجموعتك جاهزة. اضغط «تحرير» لترتيب ملفها.
field:
  title: اسم المجموعة
  name: الاسم المختصر
  name_hint: جزء من عنوان المجموعة ولا يمكن تغييره. اتركه فارغًا ليُنشأ تلقائيًا.
  joining: طريقة الانضمام
  directory_name: مجموعة الدليل
  directory_name_hint: من ينسبهم الدخول الموحّد إلى هذه المجموعة يصبحون أعضاء عند تسجيل دخولهم.
visibility:
  public: الجميع
  signed_in: من سجّلوا الدخول
  members: الأعضاء فقط
joining:
  open: مفتوحة للجميع
  request: بطلب
  invitation: بدعوة
role:
  admin: مشرف
  member: عضو
join:
  join: انضمام
  ask: طلب الانضمام
  accept: قبول
  decline: رفض
  stay: البقاء
  leave: مغادرة
  withdraw: سحب
  invited: مدعو
  requested: تم الطلب
  active_notice: أنت عضو الآن.
  requested_notice: وصل طلبك إلى مشرفي المجموعة.
  left_notice: لست في تلك المجموعة الآن.
pending:
  title: الدعوات والطلبات
  invited: أنت مدعو للانضمام.
  requested: طلبت الانضمام، ولم يرد مشرف بعد.
  imposed: أضافك أحد مشرفي المجموعة. إذا بقيت فسيرى أعضاؤها ما تشاركه مع مجموعاتك فقط.
  open: يمكن لكل من سجّل الدخول الانضمام إلى هذه المجموعة.
  request: مشرفو هذه المجموعة يقررون من ينضم إليها.
members:
  title: الأعضاء
  of: أعضاء {title}
  requests: طلبات الانضمام
  invitations: المدعوون
  see_all: عرض الكل
  invite_title: دعوة شخص
  invite: دعوة
  invite_hint: سيجد الدعوة في صفحة المجموعات لديه.
  share: يمكنك أيضًا مشاركة هذا الرابط، الذي يتيح الانضمام أو طلبه.
  approve: موافقة
  actions: إجراءات تخص {name}
  make_admin: تعيين مشرفًا
  make_member: إعادته عضوًا عاديًا
  remove: إزالة من المجموعة
  invited_notice: الدعوة في انتظاره.
  removed_notice: تمت الإزالة.
settings:
  title: إعدادات {title}
  delete: حذف المجموعة
  delete_title: حذف {title}؟
  delete_warning: سيُحذف ملفها وأدواتها وفعالياتها وصفحاتها وصورها نهائيًا. ويحتفظ أعضاؤها بحساباتهم.
  deleted: تم حذف المجموعة.
problem:
  last_admin: لا بد للمجموعة من مشرف. عيّن شخصًا آخر مشرفًا أولًا.
  gone: غادر هذا الشخص المجموعة أو سحب طلبه.
  by_invitation: تحتاج إلى دعوة للانضمام إلى هذه المجموعة.
  already_member: هذا الشخص عضو بالفعل.
  reserved_name: هذا الاسم محجوز. اختر اسمًا آخر.
  hidden_and_open: المجموعة التي لا يراها إلا أعضاؤها لا تكون مفتوحة للجميع. اختر «بطلب» أو «بدعوة».
  too_many: بلغت المجموعات التي تديرها الحد الأقصى وهو {limit, number}.
  directory_taken: مجموعة الدليل هذه مرتبطة بالفعل بـ«{title}».

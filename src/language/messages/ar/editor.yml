title: "تحرير: {name}"
not_an_edit: هذا ليس تعديلًا. يجب أن يكون بصيغة JSON.
bar:
  label: وضع التحرير
  editing_for: التحرير يخص
  add: إضافة أداة
  layout: التخطيط
  locks: الأقفال
  locks_layout: التخطيط مقفل
  locks_all: الصفحة مقفلة
  tray: المغلقة
  undo: تراجع
  redo: إعادة
  done: تم
scope:
  personal: { label: أنت وحدك, reach: لا يرى هذه التغييرات غيرك، وتظل تصلك تحديثات الترتيب الافتراضي. }
  home_site: { label: الجميع, reach: تصل التغييرات إلى الجميع. يحتفظ كل شخص بما غيّره. }
  dashboard_site: { label: الجميع, reach: تصل التغييرات إلى كل اللوحات. يحتفظ كل شخص بما غيّره. }
  dashboard_group: { label: "أعضاء {name}", reach: "تظهر الأدوات التي تضيفها في لوحات أعضاء {name} ما داموا أعضاء." }
  group_site: { label: كل المجموعات, reach: تصل التغييرات إلى ملف كل مجموعة. تحتفظ كل مجموعة بما غيّرته. }
  group_group: { label: هذه المجموعة, reach: تصل التغييرات إلى كل من يزور هذه المجموعة. يحتفظ كل شخص بما غيّره. }
  user_site: { label: كل الأشخاص, reach: تصل التغييرات إلى كل ملف شخصي. يحتفظ كل شخص بما غيّره. }
  user_user: { label: زوّارك, reach: يرى هذه التغييرات كل من يزور ملفك. }
status: { saved: محفوظ, saving: جارٍ الحفظ…, unsaved: غير محفوظ }
trouble:
  unreachable: يتعذر الوصول إلى الخادم.
  busy: لا يستطيع الخادم الرد الآن.
  signed_out: انتهى تسجيل دخولك. سجّل الدخول في علامة تبويب جديدة ثم أعد المحاولة هنا.
  held: لم يُحفظ تغييرك بعد، وهو باقٍ هنا.
  typed: هذا ما كتبته.
  sign_in: تسجيل الدخول
  retry: إعادة المحاولة
  give_up: تجاهل التغيير
  dismiss: إخفاء
question:
  title: هل تتجاهل ما كتبته؟
  words: لم يُحفظ بعد.
  keep: متابعة التحرير
  discard: تجاهل
said:
  undo: تم التراجع.
  redo: تمت الإعادة.
  changes: "{count, plural, zero {لم يتغير شيء.} one {أُجري تغيير واحد.} two {أُجري تغييران.} few {أُجريت # تغييرات.} many {أُجري # تغييرًا.} other {أُجري # تغيير.}}"
  moved: "نُقلت «{title}» إلى «{slot}»، الموضع {position} من {count}."
  place: "وهي في «{slot}»، الموضع {position} من {count}."
  undoable: زر «تراجع» يلغي ذلك.
  elsewhere: حُدّثت الصفحة بتغيير أُجري في مكان آخر.
more:
  label: المزيد
  history: السجل
  view_as: العرض بصفة…
  usage: ما غيّره الناس
  draft: العمل في مسودة
  direct: التحرير مباشرة
  export: التصدير إلى ملف
  import: استيراد ملف…
  copy: نسخ ملف مجموعة أخرى…
  reset: العودة إلى الافتراضي مع إبقاء ما أُضيف
  clear: البدء من جديد من الافتراضي
  clear_site: إزالة كل الأدوات
slot:
  add_to: إضافة أداة إلى «{slot}»
  add_before: إضافة أداة قبل «{title}»
  sizes: { small: صغيرة, wide: عريضة, tall: طويلة, full: أي حجم }
  # The page is mirrored, so the slots that are called left stand on the right.
  names:
    main: الرئيسية
    left_sidebar: الشريط الأيمن
    right_sidebar: الشريط الأيسر
    top: الأعلى
    middle: الوسط
    left: اليمين
    right: اليسار
    top_left: أعلى اليمين
    top_right: أعلى اليسار
    middle_left: وسط اليمين
    middle_right: وسط اليسار
  spots:
    across: الصف {row}
    left: يمين الصف {row}
    right: يسار الصف {row}
    upper_left: أعلى يمين الصف {row}
    lower_left: أسفل يمين الصف {row}
    upper_right: أعلى يسار الصف {row}
    lower_right: أسفل يسار الصف {row}
menu:
  label: قائمة «{title}»
  drag: اسحب للنقل
  stays: لا يمكن نقل هذه الأداة هنا
  up: نقل إلى أعلى
  down: نقل إلى أسفل
  move_to: نقل إلى
  move_to_slot: نقل إلى {slot}
  settings: الإعدادات
  fold: طي
  unfold: توسيع
  duplicate: تكرار
  pin: تثبيت
  unpin: إلغاء التثبيت
  locks: الأقفال…
  audience: الجمهور…
  why: لماذا هي هنا؟
  reset: إعادة ضبط هذه الأداة
  close: إغلاق الأداة
  remove: إزالة
badge:
  pinned: مثبّتة
  locked: مقفلة
  added: مضافة
  changed: معدّلة
  signed_in: للمسجّلين فقط
  groups: "{names} فقط"
  many_groups: "{count, plural, zero {# مجموعة} one {مجموعة واحدة} two {مجموعتان} few {# مجموعات} many {# مجموعة} other {# مجموعة}} فقط"
panel: { close: إغلاق النافذة, cancel: إلغاء, save: حفظ }
add:
  title: إضافة أداة
  first: ستوضع في أول «{slot}». هذه هي الأدوات التي تناسب المكان.
  last: ستوضع في آخر «{slot}». هذه هي الأدوات التي تناسب المكان.
  after: ستوضع في «{slot}» بعد «{title}». هذه هي الأدوات التي تناسب المكان.
  search: البحث في الأدوات
  find: بحث
  add_named: إضافة {title}
  none: لا تطابق البحث أي أداة تناسب هذا المكان.
  slot_gone: لم تعد هذه الخانة في التخطيط.
settings:
  title: إعدادات «{title}»
  widget_title: العنوان
  preview: معاينة
  update_preview: تحديث المعاينة
  mend: لم يُحفظ شيء. راجع الحقول المعلَّمة.
  default: افتراضي
  inherited_default: افتراضي موروث
  inherited: "موروث من {who, select, site {الموقع} other {{name}}}"
  changed: غيّرته أنت
  changed_here: غُيّر هنا
  locked: "{who, select, site {أقفله الموقع} other {أقفلته {name}}}"
  not_personal: مقصور على من وضعها
  admin_only: مقصور على مديري الموقع
  reset: إعادة ضبط
  reset_named: إعادة ضبط {label}
  suspended: تغييرك محفوظ ويعود عند انتهاء القفل.
  rejected: لم تعد القيمة المحفوظة هنا صالحة، فتُستخدم الموروثة.
  one_a_line: واحد في كل سطر.
  secret_kept: محفوظ. اكتب لاستبداله.
  secret_again: اكتب السر مرة أخرى.
  pick_colour: اختيار لون
conflict:
  legend: غيّر أحدهم هذا أثناء تحريرك. اختر قيمة ثم احفظ.
  mine: استخدام قيمتي
  theirs: إبقاء قيمته
value: { on: مفعّل, off: معطّل, empty: (فارغ), secret: (سر) }
why:
  title: لماذا «{title}» هنا؟
  placed: "{who, select, site {وضعها الموقع.} you {أضفتها أنت.} other {وضعتها {name}.}}"
  moved: "{who, select, site {نقلها الموقع.} you {نقلتها أنت.} other {نقلتها {name}.}}"
  folded: "{who, select, site {طواها الموقع.} you {طويتها أنت.} other {طوتها {name}.}}"
  unfolded: "{who, select, site {وسّعها الموقع.} you {وسّعتها أنت.} other {وسّعتها {name}.}}"
  configured: غُيّرت إعداداتها هنا.
  follows: كل ما لم يُغيَّر هنا يتبع الترتيب الافتراضي، الآن ولاحقًا.
  displaced: خانتها ليست في هذا التخطيط، فتظهر في أقرب خانة، وتعود حين تعود خانتها.
  locked: "{part}: قفل من {who, select, site {الموقع} other {{name}}}."
  changes: ما غُيّر هنا
  reset_part: إعادة ضبط {part}
part:
  position: الموضع
  folded: الطي
  hidden: الإغلاق
  locks: الأقفال
  move: الموضع
  remove: الإغلاق
  fold: الطي
  options: كل الإعدادات
tray:
  title: الأدوات المغلقة
  intro: تحتفظ بمكانها وإعداداتها.
  restore: استرجاع
  restore_named: استرجاع «{title}»
  empty: لا توجد أداة مغلقة.
layout:
  title: اختر تخطيطًا
  intro: لا يضيع شيء. الأداة التي تزول خانتها تظهر في أقرب خانة، وتعود إذا رجعت إلى التخطيط السابق.
  locked: لا يمكن تغيير التخطيط هنا.
  custom: تخطيطك
  build: ابنِ تخطيطك
  follow: استخدام التخطيط الافتراضي
  names:
    banner: لافتة
    pair: زوج
    pair-banner: زوج ثم لافتة
    banner-pair: لافتة ثم زوج
    grid: شبكة
    stack: لافتتان
    tall-left: طويلة على اليمين
    tall-right: طويلة على اليسار
    columns: أعمدة
    sidebar-left: شريط أيمن
    sidebar-right: شريط أيسر
    sidebars: شريطان
builder:
  title: ابنِ تخطيطك
  intro: تُحفظ كل خطوة فورًا. تنتقل أدوات الصف المُزال إلى أقرب خانة، ولا يضيع منها شيء.
  rows: الصفوف
  no_rows: لا توجد صفوف فوق المنطقة الرئيسية بعد.
  holds: "{count, plural, zero {لا أدوات} one {أداة واحدة} two {أداتان} few {# أدوات} many {# أداة} other {# أداة}}"
  up: نقل الصف {row} إلى أعلى
  down: نقل الصف {row} إلى أسفل
  remove: إزالة الصف {row}
  add: إضافة صف
  full: الحد الأقصى لصفوف التخطيط {limit}.
  closing: المنطقة الرئيسية
  ready_made: التخطيطات الجاهزة
  kinds:
    { wide: عريضة, small_small: صغيرتان, tall_tall: طويلتان, tall_smalls: طويلة وصغيرتان, smalls_tall: صغيرتان وطويلة }
  sidebars: { none: بلا شريط, left: شريط أيمن, right: شريط أيسر, both: شريطان }
locks:
  title: أقفال «{title}»
  layer_title: أقفال هذه الصفحة
  intro: القفل لا يحذف شيئًا. ما غيّره الناس يُعلَّق، ويعود حين تفتح القفل.
  single: أو اقفل إعدادات بعينها
  move: { label: تثبيتها, hint: تبقى في خانتها قبل الأدوات غير المثبّتة. }
  remove: { label: إبقاؤها في الصفحة, hint: لا يستطيع أحد إغلاقها. }
  fold: { label: قفل الطي, hint: لا يستطيع أحد طيها أو توسيعها. }
  options: { label: قفل كل إعداداتها, hint: يحصل الجميع على القيم المحددة هنا. }
  layout: { label: قفل التخطيط, hint: يظل بوسع الناس ترتيب الأدوات، لا اختيار تخطيط آخر. }
  all: { label: قفل الصفحة كلها, hint: يراها الجميع كما هي هنا تمامًا. }
audience:
  title: من يرى «{title}»؟
  intro: لا أثر لها عند غيرهم. وأنت تراها دائمًا أثناء التحرير.
  anyone: كل من يستطيع رؤية هذه الصفحة
  signed_in: من سجّلوا الدخول فقط
  groups: أعضاء بعض المجموعات فقط
groups:
  label: المجموعات
  none: لا توجد مجموعات للاختيار منها.
  none_chosen: اختر مجموعة واحدة على الأقل.
  others: مجموعات أخرى، بالأسماء التي في عناوينها
view_as:
  title: العرض بصفة شخص آخر
  intro: يعرض هذا الترتيب الافتراضي لشخص كهذا، لا الأدوات الخاصة بأحد.
  visitor: زائر لم يسجّل الدخول
  member: عضو عادي
  groups: عضو في بعض المجموعات
  show: عرض
  viewing_visitor: العرض بصفة زائر
  viewing_member: العرض بصفة عضو عادي
  viewing_groups: العرض بصفة عضو في {names}
  change: شخص آخر
  back: العودة إلى التحرير
  not_admitted: لا يستطيع شخص كهذا فتح هذه الصفحة.
history:
  title: السجل
  intro: آخر 90 يومًا. يمكن التراجع عن الاستعادة، وتظل تغييرات الناس سارية.
  intro_draft: ما نُشر في آخر 90 يومًا. ما تستعيده يذهب إلى مسودتك.
  intro_own: آخر 90 يومًا. يمكن التراجع عن الاستعادة.
  empty: لم يتغير شيء هنا بعد.
  starter: أُعدّ مع الموقع
  nobody: شخص بلا حساب
  more: "{count, plural, zero {لا تغييرات أخرى} one {تغيير آخر} two {تغييران آخران} few {# تغييرات أخرى} many {# تغييرًا آخر} other {# تغيير آخر}}"
  current: الحالي
  restore: استعادة
  beginning: قبل أول تغيير
  newest: الأحدث
  older: الأقدم
usage:
  title: ما غيّره الناس
  intro: عدد من أغلقوا كل أداة أو طووها أو نقلوها لأنفسهم. أعداد فقط، عمرها دقيقة على الأكثر.
  widget: الأداة
  closed: أغلقوها
  folded: طووها
  moved: نقلوها
  empty: لا توجد أدوات هنا بعد.
draft:
  label: مسودة
  unseen: لا يرى هذه المسودة غيرك. تبقى حتى تنشرها أو تتجاهلها.
  staged: "{count, plural, zero {لا يرى أحد تغييراتك حتى تنشرها.} one {تغيير واحد لا يراه غيرك بعد.} two {تغييران لا يراهما غيرك بعد.} few {# تغييرات لا يراها غيرك بعد.} many {# تغييرًا لا يراها غيرك بعد.} other {# تغيير لا يراها غيرك بعد.}}"
  waiting: "لديك مسودة فيها {count, plural, zero {# تغيير غير منشور} one {تغيير واحد غير منشور} two {تغييران غير منشورين} few {# تغييرات غير منشورة} many {# تغييرًا غير منشور} other {# تغيير غير منشور}}."
  resume: متابعة المسودة
  review: المراجعة والنشر
  title: هل تنشر هذه المسودة؟
  intro: تُنشر تغييراتها كلها معًا، ويلغيها تراجع واحد.
  no_effects: لا تتأثر تغييرات أحد.
  empty: ليس في هذه المسودة تغييرات.
  publish: نشر
  published: نُشرت المسودة.
  published_value: ما نُشر في الأثناء
  staged_value: في مسودتك
  overwrite: النشر بقيمتي
  yield: النشر بقيمته
  discard: تجاهل هذه المسودة بدلًا من نشرها
  discard_warning: ستزول تغييراتها نهائيًا. يبقى المنشور كما هو.
  discard_for_good: تجاهل المسودة
  discarded: تم تجاهل المسودة.
import:
  title: استيراد ملف
  intro: يحل محل ما وُضع هنا، في خطوة واحدة يمكنك التراجع عنها. سترى النتيجة أولًا.
  file: ملف مصدَّر من هذا الموقع أو من غيره
  text: أو الصق نصه
  nothing: اختر ملفًا أو الصق نصه.
  too_large: هذا الملف أكبر من أن يُرسل في نموذج، وسعته 1 ميغابايت.
  unchanged: لم يتغير شيء.
  changes: ما سيتغير
  same: لا شيء. إنه مطابق لما هنا.
  apply: الاستبدال بهذا
  again: اختيار غيره
copy:
  title: نسخ ملف مجموعة أخرى
  intro: يحل تخطيطه وأدواته محل ما لهذه المجموعة، في خطوة واحدة يمكنك التراجع عنها. سترى النتيجة أولًا.
  from: المجموعة المنسوخ منها
defaults:
  intro: ما يبدأ به الناس. تصلهم تغييراتك فورًا، الآن ولاحقًا، ويحتفظون بكل ما غيّروه بأنفسهم.
  edit: تحرير
  edit_named: تحرير {name}
  home: { title: الرئيسية, about: أول صفحة يراها الجميع. }
  dashboard: { title: اللوحة, about: لوحة كل شخص. يمكن للمجموعات إضافة أدوات لأعضائها. }
  group: { title: ملفات المجموعات, about: ملف كل مجموعة. يمكن لمشرفيها البناء عليه. }
  user: { title: الملفات الشخصية, about: ملف كل شخص. يمكن لكل واحد البناء على ملفه. }

unknown_op: لا يوجد تعديل من هذا النوع.
unknown_widget: لا توجد أداة باسم «{name}».
misspelt_widget: لا توجد أداة باسم «{name}». هل تقصد «{guess}»؟
unsupported_owner: "لا يمكن وضع الأداة «{name}» في {owner, select, site {الصفحة الرئيسية} group {صفحة مجموعة} other {صفحة شخص}}."
admins_widget: لا يضع الأداة «{name}» إلا مديرو الموقع.
admins_option: لا يغيّر الخيار «{option}» إلا مديرو الموقع.
no_such_widget: هذه الأداة ليست هنا. ربما أزالها أحد.
unknown_slot: "ليس في هذا التخطيط خانة «{slot}». خاناته هي: {slots}."
does_not_fit: "لا تناسب هذه الأداة خانة {size, select, small {صغيرة} wide {عريضة} tall {طويلة} other {كاملة}}."
unknown_anchor: الأداة التي يُفترض أن تسبقها ليست في تلك الخانة.
after_itself: لا يمكن أن تأتي الأداة بعد نفسها.
unknown_layout: "لا يوجد تخطيط «{layout}». التخطيطات هي: {layouts}."
layout_or_rows: حدّد إما اسم تخطيط وإما صفوفًا خاصة بك.
row_slots: "في هذا النوع من الصفوف {count, plural, zero {# خانة} one {خانة واحدة} two {خانتان} few {# خانات} many {# خانة} other {# خانة}}."
slot_twice: توجد خانتان باسم «{slot}».
slot_name: يتكوّن اسم الخانة من أحرف لاتينية صغيرة وأرقام وشرطات سفلية لا تزيد على 40، ويبدأ بحرف.
unknown_field: لا يوجد حقل «{field}» لإعادة ضبطه.
unknown_lock: "لا يوجد قفل «{lock}». الأقفال هي: {locks}."
unknown_group: لا توجد مجموعة «{name}» يمكنك رؤيتها.
audience_shape: الجمهور إما null وإما «signed_in» وإما قائمة مجموعات.
inherited_audience: لا يختار من يرى الأداة إلا من وضعها.
personal_audience: لا يرى هذه الأداة غيرك، فلا تحتاج إلى جمهور.
nobody_above: لا أحد يرث منك هنا، فلا شيء تقفله.
adds_only: في لوحة المعلومات لا تغيّر المجموعة إلا الأدوات التي أضافتها.
not_personal: لا يغيّر هذا إلا من وضع الأداة. انسخها لتكون لك واحدة خاصة.
broken_text: في هذا النص محرف لا يمكن حفظه.
too_many_widgets: الحد الأقصى لأدواتك هنا {limit, number}. أزل واحدة أولًا.
too_much_text: الحد الأقصى لمجموع محارف الأدوات هنا {limit, number}. اختصر واحدة أو أزلها أولًا.
option_conflict: تغيّر هذا أثناء تعديلك له.
undo_alone: لا يمكن إرسال التراجع أو الإعادة مع تعديلات أخرى.
nothing_to_undo: لا شيء للتراجع عنه.
nothing_to_redo: لا شيء لإعادته.
cannot_undo: لا يمكن التراجع لأن أحدًا غيّر الشيء نفسه بعد ذلك. يمكنك استعادة حالة سابقة من السجل.
cannot_redo: لا يمكن الإعادة لأن أحدًا غيّر الشيء نفسه بعد ذلك.
no_such_revision: المراجعة {revision} ليست في السجل، أو هي أقدم من أن تُستعاد.
no_draft: ليست لديك مسودة هنا.
no_user_draft: المسودات لأدوات الموقع والمجموعات فقط.
shared_layers_only: هذا لأدوات الموقع والمجموعات فقط.
not_your_group: يمكنك العرض بصفة عضو في مجموعاتك فقط، و«{name}» ليست منها.
copy_groups_only: لا يبدأ من نسخة إلا الملف التعريفي لمجموعة.
copy_of_itself: اختر مجموعة غير هذه.
locked:
  move: "{by, select, site {ثبّت الموقع} other {ثبّتت المجموعة}} هذه الأداة، فلا يمكن نقلها."
  remove: "{by, select, site {أقفل الموقع} other {أقفلت المجموعة}} هذه الأداة، فلا يمكن إغلاقها."
  fold: "{by, select, site {أقفل الموقع} other {أقفلت المجموعة}} هذه الأداة، فلا يمكن طيّها أو فتحها."
  option: "{by, select, site {أقفل الموقع} other {أقفلت المجموعة}} هذا الخيار."
  layout: "{by, select, site {أقفل الموقع} other {أقفلت المجموعة}} التخطيط."
  all: "{by, select, site {أقفل الموقع} other {أقفلت المجموعة}} هذه الصفحة. تغييراتك السابقة محفوظة، وتعود عند رفع القفل."
import:
  at_line: "السطر {line}: {reason}"
  at_key: "السطر {line} ({key}): {reason}"
  not_a_layer: "هذا ليس ملف أدوات يستطيع هذا الإصدار قراءته. يبدأ ملف الأدوات بالسطر «mullion: 1»."
  encoding: السطر {line} ليس بترميز UTF-8 ولا UTF-16. احفظ الملف بترميز UTF-8.
  bad_order: هذا الترتيب ليس من ملف مصدَّر. احذف السطر لتبقى الأداة في موضعها من القائمة.
  id_twice: لمُدخل آخر المعرّف نفسه. احذف هذا السطر لإنشاء أداة جديدة.
  secret: لا يمكن أن يأتي السر من ملف. احذف السطر وأدخله في إعدادات الأداة.
  skipped: "{count, plural, zero {لم تُستبعد أي أداة} one {استُبعدت أداة واحدة غير متاحة هنا} two {استُبعدت أداتان غير متاحتين هنا} few {استُبعدت # أدوات غير متاحة هنا} many {استُبعدت # أداة غير متاحة هنا} other {استُبعدت # أداة غير متاحة هنا}}."
quoted: «{text}»
some_widget: إحدى الأدوات
people: "{count, plural, zero {لا أحد} one {شخص واحد} two {شخصان} few {# أشخاص} many {# شخصًا} other {# شخص}}"
groups: "{count, plural, zero {لا مجموعات} one {مجموعة واحدة} two {مجموعتان} few {# مجموعات} many {# مجموعة} other {# مجموعة}}"
kind:
  edit: تعديل
  undo: تراجع عن تغيير
  redo: إعادة تغيير
  publish: نشر مسودة
  import: استيراد ملف
  copy: نسخ الملف التعريفي لمجموعة أخرى
  restore: استعادة حالة سابقة
  starter: إعداد الموقع
lock:
  move: النقل
  remove: الإغلاق
  fold: الطي
  options: كل الخيارات
did:
  added: إضافة {widget}.
  removed: إزالة {widget}.
  moved: نقل {widget} إلى الخانة «{slot}».
  reordered: نقل {widget} داخل خانتها.
  reset_position: إعادة {widget} إلى مكانها الافتراضي.
  folded: طي {widget}.
  unfolded: فتح {widget}.
  reset_fold: إعادة طي {widget} إلى الوضع الافتراضي.
  closed: إغلاق {widget}.
  restored: استرجاع {widget}.
  configured: تغيير {options} في {widget}.
  locked: "قفل {widget}: {locks}."
  unlocked: رفع القفل عن {widget}.
  shown_to_all: إظهار {widget} للجميع.
  shown_to_signed_in: إظهار {widget} لمن سجّلوا الدخول فقط.
  shown_to_groups: إظهار {widget} لأعضاء {groups} فقط.
  chose_layout: اختيار التخطيط «{layout}».
  built_layout: بناء تخطيط مخصص.
  reset_layout: العودة إلى التخطيط الافتراضي.
  locked_all: قفل الصفحة كلها.
  locked_layout: قفل التخطيط فقط.
  locked_nothing: رفع القفل عن الصفحة.
reach:
  people: "{count, plural, zero {لا يصل إلى أحد} one {يصل إلى شخص واحد} two {يصل إلى شخصين} few {يصل إلى # أشخاص} many {يصل إلى # شخصًا} other {يصل إلى # شخص}}."
  members: "يصل إلى {count, plural, zero {# عضو} one {عضو واحد} two {عضوين} few {# أعضاء} many {# عضوًا} other {# عضو}}، وإلى كل من يفتح هذا الملف التعريفي."
  group_profiles: "{count, plural, zero {لا يصل إلى أي مجموعة} one {يصل إلى ملف مجموعة واحدة} two {يصل إلى ملفَّي مجموعتين} few {يصل إلى ملفات # مجموعات} many {يصل إلى ملفات # مجموعة} other {يصل إلى ملفات # مجموعة}}."
  user_profiles: "{count, plural, zero {لا يصل إلى أحد} one {يصل إلى ملف شخص واحد} two {يصل إلى ملفَّي شخصين} few {يصل إلى ملفات # أشخاص} many {يصل إلى ملفات # شخصًا} other {يصل إلى ملفات # شخص}}."
effect:
  keep_layout: "من اختاروا تخطيطًا آخر ويحتفظون به: {who}."
  suspends_layout: "من يعلّق قفلُ التخطيط اختيارهم: {who}."
  resumes_layout: "من يعود اختيارهم برفع القفل عن التخطيط: {who}."
  suspends_all: "من يعلّق قفلُ الصفحة تغييراتهم: {who}."
  resumes_all: "من تعود تغييراتهم برفع القفل عن الصفحة: {who}."
  keep_place: "من نقلوا {widget} ويحتفظون بمكانها: {who}."
  keep_fold: "من طووا {widget} أو فتحوها وتبقى عندهم كذلك: {who}."
  keep_options: "من غيّروا الخيارات نفسها في {widget} ويحتفظون بقيمهم: {who}."
  closed: "من أغلقوا {widget} ولن يروا هذا التغيير: {who}."
  suspends: "من يعلّق قفلُ {widget} تغييراتهم: {who}."
  resumes: "من تعود تغييراتهم برفع القفل عن {widget}: {who}."
  shelves: "من غيّروا {widget} وتعود تغييراتهم إن عادت: {who}."
  audience: "من تظهر لهم {widget}: {who}."

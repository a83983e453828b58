title: الصفحات
title_of: "صفحات {owner}"
all: كل الصفحات
count: "{count, plural, zero {لا صفحات} one {صفحة واحدة} two {صفحتان} few {# صفحات} many {# صفحة} other {# صفحة}}"
collections: السلاسل
none: لم يُنشر شيء هنا بعد.
none_admin: تُجمع الصفحات في سلاسل، مثل الأخبار أو الدليل. ابدأ بإنشاء واحدة.
read_more: قراءة المزيد
previous: السابق
next: التالي
paging: صفحات هذه القائمة
neighbours: الصفحة السابقة والتالية
on_this_page: في هذه الصفحة
contents: المحتويات
feed: خلاصة RSS
draft: مسودة
draft_notice: هذه مسودة، لا يراها إلا محرروها.
drafts: المسودات
no_drafts: ليست لديك مسودات هنا.
changed: "عُدّلت {when}"
tags: الوسوم
categories: التصنيفات
no_terms: لا يوجد شيء منها بعد.
tag: وسم
category: تصنيف
in_collection: "في {collection}"
new: صفحة جديدة
edit: تعديل
settings: الإعدادات
cancel: إلغاء
audience:
  signed_in: المستخدمون المسجَّل دخولهم
  members: الأعضاء
search:
  title: بحث
  label: البحث في الصفحات
  results: "نتائج «{words}»"
  none: لا توجد صفحة تحتوي على كل هذه الكلمات.
  hint: يجب أن ترد كل كلمة، أيًّا كانت حالة أحرفها. ضع العبارة بين علامتي اقتباس.
editor:
  new_in: "صفحة جديدة في {collection}"
  edit_title: "تعديل «{title}»"
  write: كتابة
  preview: معاينة
  details: التفاصيل
  picture: إضافة صورة
  upload: رفع
  uploading: جارٍ الرفع…
  upload_failed: تعذّر إرسال الصورة. حاول مرة أخرى.
  preview_failed: تعذّر تحميل المعاينة. نصك ما زال هنا.
  markdown_hint: "يمكنك استخدام Markdown هنا: **عريض**، والروابط والعناوين والقوائم والجداول."
  html_hint: هذه الصفحة مكتوبة بلغة HTML.
  save: حفظ
  save_draft: حفظ المسودة
  publish: نشر
  unpublish: تحويل إلى مسودة
  delete: حذف
  delete_title: "حذف «{title}»؟"
  delete_warning: تُحذف الصفحة وسجلها نهائيًا، وتتوقف عناوينها عن العمل.
  saved: حُفظت الصفحة.
  draft_saved: حُفظت المسودة.
  published: نُشرت الصفحة.
  deleted: حُذفت الصفحة.
  theirs: النسخة التي حُفظت في الأثناء
  field:
    title: العنوان
    body: النص
    date: التاريخ
    tags: الوسوم
    categories: التصنيفات
    name: الاسم
    permalink: الرابط الدائم
    metadata: بيانات وصفية أخرى
  hint:
    date: بالصيغة ⁦2030-05-31⁩، مع الوقت إن شئت.
    tags: مفصولة بفواصل.
    categories: مفصولة بفواصل. يُعدّ code/android تصنيفًا واحدًا.
    name: مسارها في السلسلة، مثل rooms/kitchen. إن تُرك فارغًا تبع العنوان.
    permalink: إن تُرك فارغًا تبع السلسلة.
    metadata: بصيغة YAML أو JSON. يُحتفظ بأي مفتاح.
history:
  title: السجل
  title_of: "سجل «{title}»"
  back: العودة إلى الصفحة
  current: الحالية
  source: المصدر
  restore: استعادة هذا النص
  restored: استُعيد النص السابق.
  kind:
    saved: حُفظت
    imported: استُوردت
    restored: استُعيدت
    refused: لم تُحفظ لأن الصفحة كانت قد تغيّرت
collection:
  new: سلسلة جديدة
  create: إنشاء السلسلة
  settings_of: "إعدادات {collection}"
  created: السلسلة جاهزة لصفحتها الأولى.
  save: حفظ الإعدادات
  saved: حُفظت الإعدادات.
  delete: حذف السلسلة
  delete_title: "حذف {collection}؟"
  delete_warning: تُحذف كل صفحاتها ومسوداتها نهائيًا مع سجلها.
  deleted: حُذفت السلسلة.
  lists: القوائم
  more: الترتيب والعناوين والتخطيط
  pages: الصفحات
  field:
    name: الاسم في العناوين
    title: العنوان
    description: الوصف
    visibility: من يمكنه قراءتها
    writers: من يمكنه الكتابة فيها
    sort: الترتيب بحسب
    direction: الاتجاه
    pageSize: عدد الصفحات في القائمة
    latest: عدد الأحدث
    summaryBy: الملخص
    summaryCount: N
    permalink: صيغة الرابط الدائم
    layout: التخطيط
    scaffold: قالب الصفحات الجديدة
  hint:
    name: مثل posts أو handbook. إن تُرك فارغًا تبع العنوان.
    sort: date أو title أو filename أو أي مفتاح من البيانات الوصفية.
    summaryBy: الأولوية دائمًا لعنصر يحمل الصنف «summary».
    permalink: "«preserve»، أو مسار فيه ⁦:year :month :day :i_month :i_day :title :filename :path :relative_path :categories⁩ أو أي مفتاح من البيانات الوصفية. يُعاد توجيه العناوين القديمة."
    layout: article أو handbook أو تخطيط خاص بهذا الموقع.
    scaffold: "ما تبدأ به الصفحة الجديدة. يصبح '{{DATE}}' اليوم، و'{{NOW}}' اليوم والوقت."
  choice:
    public: الجميع
    signed_in: المستخدمون المسجَّل دخولهم
    members: الأعضاء
    admins: المشرفون
    asc: تصاعدي
    desc: تنازلي
    lines: أول N من الأسطر
    heading: النص قبل العنوان رقم N
problem:
  bad_owner: "حدّد المالك بالصيغة site أو group:NAME أو user:NAME."
  no_owner: "لا يوجد {owner}."
  no_collection: "لا توجد سلسلة باسم {name}."
  no_page: "لا توجد صفحة باسم {name}."
  stale: حفظ شخص آخر هذه الصفحة أثناء عملك، فلم تُحفظ نسختك. النصان محفوظان في السجل. إن حفظت مرة أخرى صار نصك هو الحالي.
  stale_restore: تغيّرت الصفحة منذ فتحت سجلها، فلم يُستعد شيء. راجعه من جديد.
  bad_date: "«{date}» ليس تاريخًا واضحًا. اكتبه بالصيغة ⁦2030-05-31⁩."
  bad_metadata: "السطر {line}: {reason}"
  name_taken: "توجد صفحة باسم {name} بالفعل."
  collection_taken: "توجد سلسلة باسم {name} بالفعل."
  many_collections: "الحد الأقصى لعدد السلاسل هنا هو {limit, number}."
  clash_route: "يتعارض العنوان {address} مع عنوان Mullion الخاص {route}."
  clash_page: "العنوان {address} يخص الصفحة «{title}» ({name})."
  clash_hidden: "العنوان {address} يخص صفحة أخرى."
  clash_collection: "العنوان {address} يخص السلسلة {name}."
  layout_name: يتكوّن اسم التخطيط من أحرف لاتينية وأرقام و- و_ فقط.
  no_layout: "لا يوجد تخطيط باسم {name}."
  long_body: "يتجاوز النص حدّ الأحرف ({limit, number}). قسّمه إلى عدة صفحات."
  long_metadata: "تتجاوز البيانات الوصفية حدّ الأحرف ({limit, number})."
  long_name: "يتجاوز الاسم حدّ الأحرف ({limit, number})."
  long_address: "يتجاوز العنوان حدّ الأحرف ({limit, number})."
  many_terms: "الحد الأقصى لوسوم الصفحة هو {limit, number}، ومثله للتصنيفات."
  long_term: "الحد الأقصى لأحرف الوسم أو التصنيف هو {limit, number}."

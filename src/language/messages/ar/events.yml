title: الفعاليات
title_of: "الفعاليات · {owner}"
all: كل الفعاليات
all_day: طوال اليوم
upcoming: القادمة
past: السابقة
ongoing: جارية الآن
ended: انتهت
with_groups: تضمين مجموعاتي
only_here: استبعاد مجموعاتي
none: لا توجد فعاليات قادمة.
none_past: لا توجد فعاليات سابقة.
paging: صفحات الفعاليات
previous: الصفحة السابقة
next: الصفحة التالية
in_zone: "المنطقة الزمنية: {zone}"
subscribe: اشتراك
feed_address: عنوان التقويم
feed_hint: أضف هذا العنوان إلى تطبيق التقويم لديك لتبقى الفعاليات العامة محدّثة فيه.
download: تنزيل لمرة واحدة
to_calendar: إضافة إلى تقويمي
add: إضافة فعالية
edit: تعديل
edit_title: تعديل الفعالية
star_named: "تمييز «{title}» بنجمة"
save: حفظ الفعالية
cancel: إلغاء
delete: حذف
delete_title: "حذف «{title}»؟"
delete_warning: تُحذف الفعالية للجميع. لا يمكن التراجع عن ذلك.
saved: حُفظت الفعالية.
deleted: حُذفت الفعالية.
audience:
  signed_in: لمن سجّل الدخول فقط
  members: للأعضاء فقط
  groups: للمجموعات المشتركة فقط
field:
  title: العنوان
  start: اليوم الأول
  startTime: وقت البدء
  end: اليوم الأخير
  endTime: وقت الانتهاء
  wholeDay: طوال اليوم
  timeZone: المنطقة الزمنية
  location: المكان
  description: الوصف
  visibility: من يمكنه رؤيتها
  starred: مميّزة بنجمة
hint:
  end: للفعالية التي تمتد عدة أيام فقط.
  end_time: إن تُرك فارغًا دامت ساعة.
  time_zone: للأوقات أعلاه. يراها كل شخص بتوقيته.
  description: تعمل صيغة Markdown هنا.
  starred: يمكن ضبط أداة لتعرض الفعاليات المميّزة بنجمة فقط.
problem:
  unreadable: "«{text}» ليس تاريخًا ووقتًا صحيحين. اكتبه مثل 2030-05-11 أو 2030-05-11 18:00."
  year: "اختر سنة من {first} إلى {last}."
  mixed: اكتب البداية والنهاية كلتيهما بوقت، أو كلتيهما بلا وقت.
  ends_first: النهاية قبل البداية.
  skipped_time: "لا توجد الساعة {time} في ذلك اليوم في {timeZone} بسبب تقديم التوقيت."
  no_start_time: حدّد وقت البدء، أو اجعلها طوال اليوم.
  no_end_time: حدّد وقت انتهائها في يومها الأخير.
  too_many: "الحد الأقصى لعدد الفعاليات هنا {limit, number}. احذف بعض القديمة أولًا."
  changed: غيّر شخص آخر هذه الفعالية في الأثناء. لم يُحفظ شيء. احفظ مجددًا لتستبدل نسخته.
  bad_owner: "حدّد المالك بصيغة site أو group:NAME أو user:NAME."

definition:
  name: أحدث الصفحات
  description: أخبار أو تدوينات أو فصول، بحسب السلسلة أو الوسم أو التصنيف أو الكاتب.
  options:
    collection:
      label: السلسلة
      description: اسمها في العناوين، مثل news. اتركه فارغًا لعرض الكل.
    tag:
      label: الوسم
      description: الصفحات التي تحمل هذا الوسم فقط.
    category:
      label: التصنيف
      description: صفحات هذا التصنيف فقط.
    author:
      label: الكاتب
      description: اسم مستخدم، أو الكاتب المذكور في بيانات الصفحة الوصفية.
    order:
      label: الترتيب
      description: مع عدة سلاسل يكون الأحدث أولًا.
      choices:
        collection: ترتيب السلسلة
        newest: الأحدث أولًا
        oldest: الأقدم أولًا
        title: بحسب العنوان
    limit:
      label: العدد
      description: تعرض الخانة الصغيرة أو العريضة 3 على الأكثر.
    summaries:
      label: الملخصات
      description: عرض بداية كل صفحة.
    paging:
      label: التصفح
      description: عرض بقية القائمة في المكان نفسه.
    site:
      label: استخدام صفحات الموقع
      description: بدلًا من صفحات هذه المجموعة أو هذا الشخص.
empty: لم يُنشر شيء هنا بعد.
no_match: لا توجد صفحة تناسب هذه القائمة بعد.
all: كل الصفحات
add: كتابة صفحة
previous: السابق
next: التالي
position: "{page, number} من {count, number}"

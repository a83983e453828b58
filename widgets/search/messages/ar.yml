definition:
  name: بحث
  description: يعثر على الصفحات بكلماتها.
  options:
    collection:
      label: السلسلة
      description: اسمها في العناوين، مثل news. اتركه فارغًا لعرض الكل.
    limit:
      label: عدد النتائج
      description: تعرض الخانة الصغيرة أو العريضة 3 على الأكثر.
    site:
      label: استخدام صفحات الموقع
      description: بدلًا من صفحات هذه المجموعة أو هذا الشخص.
label: البحث في الصفحات
submit: بحث
hint: يبحث في العناوين والنصوص والوسوم.
none: لا توجد صفحة تحتوي على كل هذه الكلمات.
all: كل النتائج

definition:
  name: الوسوم
  description: وسوم الصفحات أو تصنيفاتها، مع عدد صفحات كل منها.
  options:
    kind:
      label: عرض
      description: يؤدي كل منها إلى صفحاته.
      choices:
        tags: الوسوم
        categories: التصنيفات
    collection:
      label: السلسلة
      description: اسمها في العناوين، مثل news. اتركه فارغًا لعرض الكل.
    limit:
      label: العدد
      description: تُعرض الأكثر استخدامًا. تتسع الخانة الصغيرة لـ10 والعريضة لـ24.
    site:
      label: استخدام صفحات الموقع
      description: بدلًا من صفحات هذه المجموعة أو هذا الشخص.
all:
  tags: كل الوسوم
  categories: كل التصنيفات
empty:
  tags: تظهر الوسوم هنا حين تُضاف إلى الصفحات.
  categories: تظهر التصنيفات هنا حين تُضاف إلى الصفحات.
add: كتابة صفحة

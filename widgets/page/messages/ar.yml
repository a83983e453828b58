definition:
  name: صفحة
  description: صفحة واحدة أو ملخصها، مثل واجهة ويكي مجموعة.
  options:
    page:
      label: الصفحة
      description: عنوانها، أو سلسلتها واسمها، مثل handbook/welcome.
    summary:
      label: الملخص فقط
      description: لا تعرض الخانة الصغيرة أو العريضة أكثر من ذلك.
    site:
      label: استخدام صفحات الموقع
      description: بدلًا من صفحات هذه المجموعة أو هذا الشخص.
empty: ستظهر هنا صفحة من اختيارك.
missing: هذه الصفحة غير منشورة، أو لا يمكنك رؤيتها.
choose: اختيار صفحة
read_more: قراءة المزيد
open: فتح الصفحة
edit: تعديل الصفحة

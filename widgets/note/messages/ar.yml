definition:
  name: ملاحظة
  description: بضع كلمات منك، بصيغة Markdown.
  options:
    text: { label: النص, description: "تعمل صيغة Markdown هنا: **عريض**، [رابط](https://example.org)، وقوائم وجداول." }
empty: لم يُكتب شيء هنا بعد.
write: اكتب هذه الملاحظة
read_more: اقرأ المزيد
read_less: عرض أقل

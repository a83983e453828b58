definition:
  name: صورة
  description: صورة ترفعها، مع تعليق ورابط.
  options:
    crop:
      label: ملء الخانة
      description: في الخانة الصغيرة أو العريضة تُقصّ الصورة لتملأها. وإلا فتُعرض كاملة.
empty: لا توجد صورة هنا بعد.
upload: رفع صورة
change: تغيير الصورة
file: الصورة
file_hint: JPEG أو PNG أو WebP أو GIF أو AVIF، حتى 20 ميغابايت.
alt: الوصف
alt_hint: ما تعرضه الصورة، لمن لا يستطيع رؤيتها.
caption: التعليق
link: الرابط
save: حفظ
remove: إزالة الصورة
saved: حُفظت الصورة.
removed: أُزيلت الصورة.
no_file: اختر صورة لرفعها.
bad_link: هذا ليس عنوان ويب.

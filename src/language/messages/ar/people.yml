title: الأشخاص
search: البحث بالاسم
find: بحث
none: لا أحد لعرضه بعد.
no_match: لا يوجد اسم يطابق هذا البحث.
paging: صفحات هذه القائمة
first_page: العودة إلى البداية
next_page: التالي
profile:
  view: عرض الملف الشخصي
  summary: نبذة
  location: المكان
  website: موقع الويب
  picture: الصورة
  picture_hint: بصيغة JPEG أو PNG أو GIF أو WebP أو AVIF، حتى 20 ميغابايت.
  remove_picture: إزالة الصورة
  visibility: من يمكنه الاطلاع
visibility:
  public: الجميع
  signed_in: من سجّلوا الدخول
  members: من هم في مجموعاتي فقط

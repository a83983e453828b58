title: الأشخاص
search: البحث بالاسم
find: بحث
none: لا أحد لعرضه بعد.
no_match: لا يوجد اسم يطابق هذا البحث.
paging: صفحات هذه القائمة
first_page: العودة إلى البداية
next_page: التالي
profile:
  title: تحرير ملفك الشخصي
  view: عرض الملف الشخصي
  summary: نبذة
  location: المكان
  website: موقع الويب
  picture: الصورة
  remove_picture: إزالة الصورة
  visibility: من يمكنه الاطلاع
visibility:
  public: الجميع
  signed_in: من سجّلوا الدخول
  members: من هم في مجموعاتي فقط

empty: اختر صورة لرفعها. هذا الملف فارغ.
not_a_picture: هذا الملف ليس صورة JPEG أو PNG أو WebP أو GIF أو AVIF.
heic: لا يمكن قراءة صور HEIC. احفظها بصيغة JPEG وحاول مجددًا.
damaged: هذه الصورة تالفة أو ناقصة، وتعذّرت قراءتها.
too_many_bytes: هذا الملف كبير جدًا. الحد هو {limit, number} ميغابايت.
too_many_pixels: أبعاد هذه الصورة {width, number} × {height, number} بكسل. الحد هو {limit, number} ميغابكسل.
too_often: بلغ عدد الصور التي رفعتها في الساعة الأخيرة {limit, number}. حاول مجددًا لاحقًا.
quota: بلغت صورك الحد الأقصى وهو {limit, number} ميغابايت. أزل ما لم تعد تحتاج إليه، ثم حاول مجددًا غدًا.

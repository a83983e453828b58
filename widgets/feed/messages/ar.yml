unset: ستظهر هنا عناوين من مدونة أو موقع إخباري.
add: إضافة خلاصة
empty: لم يُنشر شيء بعد.
untitled: بلا عنوان
definition:
  name: خلاصة
  description: أحدث ما في المدونات والمواقع الإخبارية، من مصدر واحد أو عدة مصادر مدمجة.
  options:
    urls: { label: العناوين, description: عنوان خلاصة RSS أو Atom أو JSON، أو موقع يوفّر واحدة. }
    limit: { label: العدد, description: تعرض الخانة الصغيرة حتى 3، والعريضة حتى 4. }
    summaries: { label: عرض الملخصات, description: بداية نص كل عنصر، في الخانة الكاملة. }

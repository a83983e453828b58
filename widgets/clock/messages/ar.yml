definition:
  name: ساعة
  description: الوقت في الأماكن التي تختارها.
  options:
    zones:
      label: المناطق الزمنية
      description: مثل Europe/Lisbon. إن لم تختر شيئًا رأى كل شخص منطقته. تعرض الخانة الصغيرة حتى 4، والعريضة حتى 6.
    labels:
      label: الأسماء
      description: اسم كل منطقة بالترتيب نفسه، مثل «المقر الرئيسي». وإلا ظهر اسم مدينتها.
    hours:
      label: الساعات
      description: طريقة كتابة الوقت.
      choices: { language: حسب لغة القارئ, h23: 24 ساعة, h12: 12 ساعة }
your_time: توقيتك
choose: اختيار المناطق الزمنية

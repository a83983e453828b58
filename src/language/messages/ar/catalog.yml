option:
  title:
    label: العنوان
    description: اتركه فارغًا ليظهر اسم الأداة.
  use:
    label: المظهر
    description: القالب الذي تُعرض به الأداة.
value:
  unknown: "ليس لهذه الأداة خيار بهذا الاسم. خياراتها: {options}."
  url: «{value}» ليس عنوان ويب. اكتب عنوانًا مثل example.org/news.
  date: «{value}» ليس تاريخًا. اكتب السنة أولًا، مثل ‎2030-05-31.
  colour: "«{value}» ليس لونًا. اكتب لونًا مثل ‎#3366cc."
  time_zone: «{value}» ليست منطقة زمنية. اكتب منطقة مثل Africa/Cairo.
  template: "السطر {line}، العمود {column}: {reason}"
workbench:
  title: منضدة العمل
  intro: "كل أداة بجميع أحجامها وحالاتها، مرسومة من ملفها sample.yml. احفظ أحد ملفاتها فتُحمَّل الصفحة من جديد. لإنشاء أداتك:"
  findings: ما يلزم إصلاحه
  disabled: هذه الأداة معطّلة في ملف config.yml الخاص بالموقع.
  admins_only: "سجّل الدخول بصفتك مشرفًا على الموقع لترى الخلل، أو نفّذ:"
  no_partial: ليس للأداة قالب لهذا الحجم، فلا تقبلها خانة بهذا الحجم.
  standing: { bundled: مضمّنة, site: خاصة بالموقع, overridden: معدّلة, disabled: معطّلة, broken: تالفة }
  state: { full: ممتلئة, empty: فارغة, failed: متعثّرة }
  theme: { light: فاتح, dark: داكن }

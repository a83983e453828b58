definition:
  name: فاصل
  description: عنوان أو خط بين الأدوات. أعطه عنوانًا ليظهر كعنوان.
  options:
    text: { label: سطر تحت العنوان, description: بضع كلمات هادئة. لا تظهر في الخانة الصغيرة. }
    rule: { label: رسم خط, description: بلا خط ولا كلمات يبقى فراغًا. }

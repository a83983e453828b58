required: هذا الحقل مطلوب.
invalid: هذه القيمة غير صالحة.
unknown: لا يوجد حقل بهذا الاسم.
one_of: "اختر واحدًا من: {choices}."
expected:
  string: يجب أن يكون نصًا.
  number: يجب أن يكون رقمًا.
  int: يجب أن يكون عددًا صحيحًا.
  boolean: يجب أن يكون true أو false.
  array: يجب أن يكون قائمة.
  object: يجب أن يكون كائنًا.
  other: نوع القيمة غير صحيح.
too_small:
  string: استخدم {limit, plural, zero {# حرف} one {حرفًا واحدًا} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}} على الأقل.
  array: أدخل {limit, plural, zero {# عنصر} one {عنصرًا واحدًا} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}} على الأقل.
  number: يجب أن تكون القيمة {limit, number} أو أكثر.
too_big:
  string: استخدم {limit, plural, zero {# حرف} one {حرفًا واحدًا} two {حرفين} few {# أحرف} many {# حرفًا} other {# حرف}} على الأكثر.
  array: أدخل {limit, plural, zero {# عنصر} one {عنصرًا واحدًا} two {عنصرين} few {# عناصر} many {# عنصرًا} other {# عنصر}} على الأكثر.
  number: يجب أن تكون القيمة {limit, number} أو أقل.

unset: ستظهر هنا أرقام من خدمة أخرى.
add: إضافة عنوان
untemplated: وصلت البيانات. يمكن لمشرف الموقع كتابة القالب الذي يعرضها.
names: "لا يوجد قالب بعد. يمكنه استخدام هذه الوسوم:"
blank: لا يوجد ما يُعرض الآن.
updated: "من {host}، آخر تحديث {age}"
definition:
  name: بيانات JSON
  description: أرقام من أي واجهة JSON، تُعرض بقالب.
  options:
    url: { label: العنوان, description: يجب أن يجيب بصيغة JSON. }
    template: { label: القالب, description: بصيغة Mustache وHTML. اتركه فارغًا لترى الأسماء التي تتيحها الإجابة. }
    header: { label: اسم الترويسة, description: ترويسة الطلب التي تحمل السر. }
    secret: { label: السر, description: قيمة الترويسة كاملة، مثل «Bearer abc123». لن تُعرض مرة أخرى. }
    minutes: { label: الدقائق بين التحديثات, description: لا يُسأل المصدر أكثر من ذلك. }

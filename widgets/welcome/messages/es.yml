definition:
  name: Bienvenida
  description: Un saludo en el idioma de cada persona, con los primeros pasos que le convienen.
  options:
    text:
      label: Tu propio saludo
      description: En Markdown. Sustituye al habitual en todos los idiomas.
    steps:
      label: Mostrar los primeros pasos
      description: Admins, miembros y visitantes reciben los suyos.
greeting:
  admin: Todo en esta página es un widget. Lo que organices para todos llega a cada persona, que conserva sus propios cambios.
  member: Te damos la bienvenida a {site}. Todo en esta página es un widget. Lo que cambies con «Editar» es solo tuyo, y sigues recibiendo los cambios de los admins.
  visitor: Te damos la bienvenida a {site}. Todo en esta página es un widget, y los miembros los organizan a su gusto.
step:
  arrange: { label: Organiza esta página, hint: "Añade, mueve y fija widgets." }
  brand: { label: Dale tu estilo, hint: Elige un logotipo y un color. }
  invite: { label: Invita a gente, hint: Envía un enlace a cada persona. }
  personalise: { label: Organiza tu panel, hint: Nadie más lo ve. }
  profile: { label: Completa tu perfil, hint: Añade una foto y unas palabras. }
  groups: { label: Busca un grupo, hint: Sus eventos llegan a tu panel. }
  sign_in: { label: Inicia sesión, hint: Tendrás tu propio panel. }

name: JSON data
description: Figures from any JSON API, drawn by a template.
icon: braces
refresh: 60
options:
  - name: url
    label: Address
    description: It must answer with JSON.
    type: url
  - name: template
    label: Template
    description: Mustache and HTML. Leave it empty to see the names that the answer offers.
    type: template
    admin_only: true
  - name: header
    label: Header name
    description: The request header that carries the secret.
    type: string
    default: Authorization
    max: 100
  - name: secret
    label: Secret
    description: The header's whole value, such as "Bearer abc123". It is never shown again.
    type: secret
    sent_to: [url, header]
  - name: minutes
    label: Minutes between updates
    description: The source is asked no more often than this.
    type: integer
    default: 15
    min: 1
    max: 1440

title: API reference
document: OpenAPI document
contents: Contents
start: Getting started
intro: The API takes and gives JSON. Send a token with each request; without one, you see what a visitor sees.
make_token: Make a token
parameters: Parameters
body: Body
answer: Answer
required: required
optional: optional
errors: Errors
errors_intro: A refused request changes nothing. Its message is a sentence for people, in the language that the request asks for.
code: Status and code
meaning: Meaning
error:
  unauthenticated: The token is missing, wrong or revoked.
  forbidden: You may see this, but not do that to it.
  not_found: It does not exist, or you may not see it.
  locked: A layer below has locked it.
  conflict: Someone else changed it first, or the name is taken.
  too_large: The request is past a limit on size.
  invalid: The input is wrong, and each bad field is named.
  rate_limited: There were too many attempts. Wait as long as Retry-After says.
  fault: Something went wrong in Mullion itself. The header X-Request-Id finds it in the log.
  widget_failed: The widget's own code failed.
  unavailable: The server is too busy, or its database is not available. Try again later.

verbatim: "{text}"
invalid: Some of that is not right. Please check the marked fields.
unauthenticated: Please sign in first.
forbidden: You are not allowed to do that.
not_found: There is nothing here, or you may not see it.
cross_site: That request came from another site, so it was refused.
too_large: That is too large. The limit is {limit}.
unreadable: "The request could not be read: {reason}"
too_deep: The request is nested more than {limit} levels deep.
nul: Text cannot contain a NUL or half of a surrogate pair.
unexpected_file: No file, or no further file, can be sent here.
overloaded: The server is too busy just now. Please try again in a moment.
fault: Something went wrong on our side. Please try again.

name: About
description: The picture, summary, place and website of a group or a person.
icon: id-card
partials: { small: small, wide: wide, tall: tall, full: full }
supported_owners: [group, user]

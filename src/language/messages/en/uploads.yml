empty: Choose a picture to upload. That file is empty.
not_a_picture: That file is not a JPEG, PNG, WebP, GIF or AVIF picture.
heic: HEIC pictures cannot be read. Save it as a JPEG and try again.
damaged: That picture is damaged or incomplete, and could not be read.
too_many_bytes: That file is too large. The limit is {limit, number} MB.
too_many_pixels: That picture is {width, number} × {height, number} pixels. The limit is {limit, number} megapixels.
too_often: You have uploaded {limit, number} pictures in the last hour. Please try again later.
quota: Your pictures have reached the limit of {limit, number} MB. Remove some that you no longer need, and try again tomorrow.

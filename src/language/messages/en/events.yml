all_day: All day

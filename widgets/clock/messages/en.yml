your_time: Your time
choose: Choose time zones

subdir('lists')

# Debian's Redmine on a scratch copy of its database, with one user whose My page has six blocks of content.
require '/usr/share/redmine/config/environment'

Rails.logger.level = :warn
user = User.create!(login: 'bench', firstname: 'Bench', lastname: 'Mark', mail: 'bench@example.org', password: 'bench password')
project = Project.create!(name: 'Bench', identifier: 'bench', enabled_module_names: %w[issue_tracking news documents calendar])
project.trackers = Tracker.all
Member.create!(project: project, principal: user, roles: [Role.givable.first])
Mailer.with_deliveries(false) do
  10.times do |number|
    Issue.create!(project: project, tracker: Tracker.first, author: user, assigned_to: user, subject: "Task #{number}", due_date: Date.today)
    News.create!(project: project, author: user, title: "News #{number}", description: 'Text') if number < 3
  end
end
user.pref.my_page_layout = {
  'left' => %w[issuesassignedtome news documents],
  'right' => %w[issuesreportedbyme calendar activity]
}
user.pref.save!

run Rails.application

// Projects, invitations, and finding an id in them.
#include "service/api/route.h"
#include "service/store/projects.h"

namespace cocoa::service {
namespace {

Json project_json(const Project& project) {
  return {{"id", project.id},           {"name", project.name},
          {"owner", project.owner},     {"created_at", time_json(project.created_at)},
          {"indexes", project.indexes}, {"waiting", project.waiting}};
}

Json invitation_json(const Invitation& invitation) {
  return {{"id", invitation.id},
          {"analyser", invitation.analyser},
          {"created_at", time_json(invitation.created_at)}};
}

http::Response show_projects(Call& call) {
  return json_reply(list_json(list_projects(call.database, call.account.name), project_json));
}

http::Response create_project(Call& call) {
  const std::string name = Fields(call.body, {"name"}).text("name");
  const std::string id = add_project(call.database, call.account.name, name);
  return json_reply(project_json(get_project(call.database, id)));
}

http::Response show_project(Call& call) {
  return json_reply(project_json(get_project(call.database, call.id)));
}

http::Response remove_project(Call& call) {
  delete_project(call.database, call.account.name, call.id);
  return {};
}

http::Response show_invitations(Call& call) {
  return json_reply(list_json(list_invitations(call.database, call.id), invitation_json));
}

http::Response create_invitation(Call& call) {
  const std::string analyser = Fields(call.body, {"analyser"}).text("analyser");
  return json_reply(invitation_json(invite(call.database, call.account.name, call.id, analyser)));
}

http::Response remove_invitation(Call& call) {
  cancel_invitation(call.database, call.account.name, call.id);
  return {};
}

http::Response show_ids(Call& call) {
  const std::string kind = call.query("kind").value_or("request");
  const std::string prefix = call.query("prefix").value_or("");
  if (kind != "index" && kind != "request") {
    throw Rejection(Reason::Invalid, "`kind` must be index or request");
  }
  if (prefix.find_first_not_of("0123456789abcdef") != std::string::npos) {
    throw Rejection(Reason::Invalid, "`prefix` must be lower-case hexadecimal digits");
  }
  const Resource resource = kind == "index" ? Resource::Index : Resource::Request;
  return json_reply(list_json(visible_ids(call.database, call.account.name, resource, prefix),
                              [](const std::string& id) {
                                return Json{{"id", id}};
                              }));
}

}  // namespace

std::vector<Route> project_routes() {
  return {
      {.method = "GET",
       .path = "/v1/projects",
       .name = "listProjects",
       .summary = "The projects that the account owns, or was invited to",
       .who = Who::Anyone,
       .gives = "Project[]",
       .answer = show_projects},
      {.method = "POST",
       .path = "/v1/projects",
       .name = "createProject",
       .summary = "Create a project",
       .who = Who::Owner,
       .takes = "NewProject",
       .status = 201,
       .gives = "Project",
       .answer = create_project},
      {.method = "GET",
       .path = "/v1/projects/{project}",
       .name = "getProject",
       .summary = "One project",
       .who = Who::Anyone,
       .gives = "Project",
       .answer = show_project},
      {.method = "DELETE",
       .path = "/v1/projects/{project}",
       .name = "deleteProject",
       .summary = "Delete a project with all that it holds",
       .who = Who::Owner,
       .status = 204,
       .answer = remove_project},
      {.method = "GET",
       .path = "/v1/projects/{project}/invitations",
       .name = "listInvitations",
       .summary = "The analysers who can see a project",
       .who = Who::Anyone,
       .gives = "Invitation[]",
       .answer = show_invitations},
      {.method = "POST",
       .path = "/v1/projects/{project}/invitations",
       .name = "createInvitation",
       .summary = "Invite an analyser",
       .who = Who::Owner,
       .takes = "NewInvitation",
       .status = 201,
       .gives = "Invitation",
       .answer = create_invitation},
      {.method = "DELETE",
       .path = "/v1/invitations/{invitation}",
       .name = "cancelInvitation",
       .summary = "Shut an analyser out, and withdraw its waiting requests",
       .who = Who::Owner,
       .status = 204,
       .answer = remove_invitation},
      {.method = "GET",
       .path = "/v1/ids",
       .name = "listIds",
       .summary = "The first ten ids with a prefix, among the account's indexes or requests",
       .who = Who::Anyone,
       .query = {"kind", "prefix"},
       .gives = "Match[]",
       .answer = show_ids},
  };
}

}  // namespace cocoa::service

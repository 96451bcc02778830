<%@ include file="/WEB-INF/start.jspf" %>
<%@ taglib prefix="shop" tagdir="/WEB-INF/tags" %>
<% String title = request.getParameter("title"); String kind = "Order"; %>
<%@ include file="WEB-INF/heading.jspf" %>
<p><%= visitor %></p> <%-- expect: xss --%>
<jsp:useBean id="order" class="shop.Order"/>
<jsp:setProperty name="order" property="note" param="note"/>
<p>${order.state}</p>
<p>${order.note}</p> <%-- expect: xss --%>
<p>${fn:escapeXml(order.note)} ${fn:length(order.note)} ${param.count + 1}</p>
<a href="<c:out value="${param.back}"/>">Back</a> <%-- expect: xss --%>
<a href="<c:url value="/find"><c:param name="q" value="${param.q}"/></c:url>">Find</a>
<c:set var="word" value="${fn:escapeXml(param.word)}"/>
<p>${word}</p>
<c:set var="line">Dear ${param.name}</c:set>
<p><c:out value="${line}"/></p>
<p>${line}</p> <%-- expect: xss --%>
<c:forEach var="tag" items="${paramValues.tag}">
  <c:if test="${not empty tag}"><li>${tag}</li></c:if> <%-- expect: xss --%>
</c:forEach>
<shop:badge text="${param.badge}" icon="<i></i>"/>
<c:if test="${param.done}"><c:redirect url="${param.next}"/></c:if> <%-- expect: open-redirect --%>
<p>\${param.q}</p>

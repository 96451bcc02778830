<?php
function printer_filter(string $room): string
{
    return sprintf('(&(objectClass=printer)(l=%s))', $room);
}

$campus = ldap_connect('ldap://campus.example');
$room = trim($_POST['room']);
$escaped = ldap_escape($room, flags: LDAP_ESCAPE_FILTER);

ldap_list($campus, 'ou=devices,dc=campus', printer_filter($escaped));
ldap_list($campus, 'ou=devices,dc=campus', printer_filter($room)); // expect: ldapi
ldap_read($campus, 'cn=lobby,dc=campus', printer_filter(addslashes($room))); // expect: ldapi
ldap_read($campus, 'cn=lobby,dc=campus', '(floor=' . intval($_POST['floor']) . ')');

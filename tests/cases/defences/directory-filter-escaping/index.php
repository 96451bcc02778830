<?php
$ldap = ldap_connect('ldap://directory.example.com');
$base = 'ou=people,dc=example,dc=com';

$surname = ldap_escape($_GET['surname'], '', LDAP_ESCAPE_FILTER);
ldap_search($ldap, $base, "(&(objectClass=person)(sn=$surname*))");

if (ctype_alnum($_GET['uid'])) {
    ldap_search($ldap, $base, '(uid=' . $_GET['uid'] . ')');
}

$office = addslashes($_GET['office']);
ldap_search($ldap, $base, "(&(objectClass=person)(l=$office))"); // expect: ldapi

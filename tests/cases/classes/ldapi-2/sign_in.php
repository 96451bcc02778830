<?php
function find_account($connection, string $login)
{
    $filter = sprintf('(&(objectClass=person)(uid=%s))', $login);
    return ldap_list($connection, 'dc=school,dc=example', $filter); // expect: ldapi
}

$connection = ldap_connect('ldaps://directory.example');
find_account($connection, addslashes($_POST['login']));

$room = preg_replace('/[^A-Z0-9]/', '', $_POST['room']);
ldap_read($connection, 'ou=rooms,dc=school,dc=example', "(cn=$room)");
$group = ldap_escape($_POST['group']);
ldap_search($connection, 'dc=school,dc=example', "(memberOf=$group)", ['cn']);

<?php
$ldap = ldap_connect('ldap://people.example');
$groups = explode(',', $_POST['groups'] ?? '');

$strict = '(|';
$loose = '(|';
foreach ($groups as $group) {
    $strict .= sprintf('(cn=%s)', ldap_escape($group, '', LDAP_ESCAPE_FILTER));
    $loose .= sprintf('(cn=%s)', addslashes($group));
}
$strict .= ')';
$loose .= ')';

ldap_search($ldap, 'ou=groups,dc=example', $strict, ['cn']);
ldap_search($ldap, 'ou=groups,dc=example', $loose, ['cn']); // expect: ldapi

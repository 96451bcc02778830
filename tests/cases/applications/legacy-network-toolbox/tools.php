<?php
require 'settings.inc.php';
$host = $_POST['host'] ?? '';
$count = $_POST['count'] ?? '3';

function ping_host($host, $count) {
    global $settings;
    $cmd = sprintf('%s -c %d -- %s', $settings['ping'], $count, escapeshellarg($host));
    exec($cmd, $lines, $status);
    return $status === 0;
}

function trace_host($host) {
    global $settings;
    $parts = array($settings['traceroute'], '-n');
    $parts[] = $host;
    exec(implode(' ', $parts), $lines); // expect: cmdi
    return count($lines);
}

function reverse_lookup($address) {
    if (!filter_var($address, FILTER_VALIDATE_IP)) {
        return false;
    }
    return shell_exec("dig +short -x $address") !== null;
}

function whois_known($domain) {
    if (!preg_match('/^[a-z0-9.-]+/i', $domain)) {
        return false;
    }
    return shell_exec("whois $domain") !== null; // expect: cmdi
}

switch ($_POST['tool'] ?? '') {
    case 'ping': echo ping_host($host, $count) ? 'up' : 'down'; break;
    case 'trace': echo trace_host($host) . ' hops'; break;
    case 'ptr': echo reverse_lookup($host) ? 'found' : 'none'; break;
    case 'whois': echo whois_known($host) ? 'found' : 'none'; break;
}

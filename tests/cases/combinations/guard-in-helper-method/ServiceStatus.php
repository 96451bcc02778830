<?php
class ServiceStatus
{
    private const UNITS = ['nginx', 'postfix', 'redis'];

    private function isKnown(string $unit): bool { return in_array($unit, self::UNITS, true); }
    private function isGiven(string $unit): bool { return trim($unit) !== ''; }

    public function check(string $unit): void
    {
        if (!$this->isKnown($unit)) {
            return;
        }
        exec("systemctl is-active $unit");
    }

    public function reload(string $unit): void
    {
        if (!$this->isGiven($unit)) {
            return;
        }
        exec("systemctl reload $unit"); // expect: cmdi
    }
}

$status = new ServiceStatus();
$status->check($_POST['unit']);
$status->reload($_POST['unit']);

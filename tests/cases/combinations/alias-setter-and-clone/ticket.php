<?php
class Ticket
{
    private string $holder = 'Unassigned';

    public function assignTo(string $holder): void { $this->holder = $holder; }
    public function holder(): string { return $this->holder; }
}

function apply_form(Ticket $ticket, array $form): void
{
    $ticket->assignTo($form['holder'] ?? 'Unassigned');
}

$ticket = new Ticket();
$before = clone $ticket;
$editing = $ticket;
apply_form($editing, $_POST);

printf('<del>%s</del>', $before->holder());
printf('<ins>%s</ins>', $ticket->holder()); // expect: xss

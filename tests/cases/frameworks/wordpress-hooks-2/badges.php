<?php
/* Plugin Name: Badges */
class Badges
{
    public function __construct()
    {
        add_action('badges_awarded', [$this, 'announce'], 10, 2);
        add_filter('badges_caption', [$this, 'append_source']);
        add_action('admin_post_award', [$this, 'award']);
    }

    public function award()
    {
        do_action('badges_awarded', 'Gold', $_POST['member']);
        echo apply_filters('badges_caption', 'Well done'); // expect: xss
        echo apply_filters('badges_footer', 'Keep going', $_POST['member']);
    }

    public function announce($badge, $member)
    {
        echo "<h3>$badge</h3>";
        echo "<p>$member</p>"; // expect: xss
    }

    public function append_source($caption)
    {
        return $caption . ' via ' . $_GET['source'];
    }
}

new Badges();

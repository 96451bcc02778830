<?php
namespace App\Controller;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;

class PageController extends AbstractController
{
    #[Route('/page/{slug}/{number}')]
    public function show(string $slug, int $number): Response
    {
        if ($number > 1) {
            return new Response("<h1>Page $number</h1>");
        }
        if ($number < 0) {
            return $this->render('page.html.twig', ['slug' => $slug]);
        }
        return new Response("<h1>$slug</h1>"); // expect: xss
    }
}

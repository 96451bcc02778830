<?php
namespace App\Controller;

use Doctrine\ORM\EntityManagerInterface;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\Form\Extension\Core\Type\IntegerType;
use Symfony\Component\Form\Extension\Core\Type\TextType;
use Symfony\Component\HtmlSanitizer\HtmlSanitizerInterface;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;

class ReviewController extends AbstractController
{
    #[Route('/reviews/find')]
    public function find(Request $request, EntityManagerInterface $em): Response
    {
        $form = $this->createFormBuilder()->add('hotel', TextType::class)->add('stars', IntegerType::class)->getForm();
        $form->handleRequest($request);
        if ($form->isSubmitted() && $form->isValid()) {
            $hotel = $form->get('hotel')->getData();
            $a = $em->createQuery("SELECT r FROM App\Entity\Review r WHERE r.hotel = '$hotel'")->getResult(); // expect: sqli
            $b = $em->createQuery('SELECT r FROM App\Entity\Review r WHERE r.hotel = ?1')->setParameter(1, $hotel)->getResult();
            $c = $em->createQuery('SELECT r FROM App\Entity\Review r WHERE r.stars = ' . $form->get('stars')->getData())->getResult();
            return $this->json([$a, $b, $c]);
        }
        return $this->render('review/find.html.twig', ['form' => $form]);
    }

    #[Route('/reviews/preview')]
    public function preview(Request $request, HtmlSanitizerInterface $sanitizer): Response
    {
        $text = $request->request->get('text');
        if ($request->request->getBoolean('source')) {
            return new Response('<article>' . $text . '</article>'); // expect: xss
        }
        return new Response('<article>' . $sanitizer->sanitize($text) . '</article>');
    }
}
